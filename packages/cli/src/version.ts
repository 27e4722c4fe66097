/** The build fills this in from package.json. */
declare const VERSION: string | undefined;

export const version = typeof VERSION === 'string' ? VERSION : 'unbuilt';
