/** A name that stands for a device in any folder. */
const RESERVED = /(?:^|[\\/:])(nul|con|conout\$|prn|aux|(?:com|lpt)[1-9]):?$/i;
const DEVICE_PATH = /^[\\/]{2}\.[\\/](?![a-z]:)/i;

/**
 * On Windows, the path to open for a device or named pipe. Given a bare name such as `NUL`, Node
 * would make a file of that name, which few programs can delete.
 */
export function windowsDevice(path: string): string | undefined {
  if (process.platform !== 'win32') return undefined;
  if (DEVICE_PATH.test(path)) return path;
  const name = path === '/dev/null' ? 'NUL' : RESERVED.exec(path)?.[1];
  return name && `\\\\.\\${name}`;
}
