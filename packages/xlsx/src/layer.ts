/** Lays settings over each other, the last on top. A setting that is `undefined` hides nothing. */
export function layer<Settings extends object>(...layers: (Settings | undefined)[]): Settings {
  const merged = {} as Settings;
  for (const settings of layers) {
    for (const name in settings) if (settings[name] !== undefined) merged[name] = settings[name];
  }
  return merged;
}
