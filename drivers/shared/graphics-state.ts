/** Remembers the settings that are in force in an output, so that only changes are written. */
export class GraphicsState {
  private readonly settings = new Map<string, unknown>();

  /** Takes note of a setting's value, and tells whether that is a change. */
  change(setting: string, value: unknown): boolean {
    if (this.settings.get(setting) === value) return false;
    this.settings.set(setting, value);
    return true;
  }

  /** Those of the commands, each under the name of its setting, that change anything. */
  changes(commands: Record<string, string | undefined>): string[] {
    const needed: string[] = [];
    for (const [setting, command] of Object.entries(commands)) {
      if (command !== undefined && this.change(setting, command)) needed.push(command);
    }
    return needed;
  }

  /** After an earlier state has been restored. */
  forget(): void {
    this.settings.clear();
  }
}
