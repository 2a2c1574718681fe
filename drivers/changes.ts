/** Remembers the settings that are in force in an output, so that only changes are written. */
export class Changes {
  private readonly current = new Map<string, string>();

  /** `initial` holds what the language starts with. */
  constructor(initial: Record<string, string> = {}) {
    for (const [setting, command] of Object.entries(initial)) this.current.set(setting, command);
  }

  /** Those of the commands, each under the name of its setting, that change anything. */
  to(commands: Record<string, string | undefined>): string[] {
    return Object.entries(commands).flatMap(([setting, command]) => {
      if (command === undefined || this.current.get(setting) === command) return [];
      this.current.set(setting, command);
      return [command];
    });
  }
}
