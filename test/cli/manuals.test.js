import { manualPage } from '../../scripts/docs/manual-page.ts';
import { completionScript } from '../../src/cli/completion.ts';
import { execute, figconvert, run, scratchFolder, testWith } from '../support/tools.js';

testWith(['groff'])('the manual page is clean roff, and lists each kind of option', async (t) => {
  const args = ['-man', '-ww', '-Tutf8', '-P-cbou', '-rLL=200n'];
  const { stdout, stderr } = await execute('groff', args, { input: manualPage() });
  t.is(stderr, '');
  t.regex(stdout, /-m, --magnification FACTOR\n +scale the drawing/);
  t.regex(stdout, /^ +svg\n +--text /m);
  t.regex(stdout, /A picture to \\input/);
});

testWith(['bash'])("bash completes languages, choices and a language's options", async (t) => {
  const { stdout } = await figconvert(['--completion', 'bash']);
  const folder = scratchFolder(t, { 'completion.bash': stdout });
  const offers = async (words) => {
    const script = `. ./completion.bash; COMP_WORDS=(figconvert ${words})
      COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _figconvert; echo -n "\${COMPREPLY[*]}"`;
    return run(folder, 'bash', '-c', script);
  };
  t.is(await offers('-L tik'), 'tikz');
  t.is(await offers('--magn'), '--magnification');
  t.is(await offers('-Lsvg --text o'), 'outlines');
  t.is(await offers('-L json --text o'), '');
});

testWith(['fish'])('fish completes them too', async (t) => {
  const folder = scratchFolder(t, { 'completion.fish': completionScript('fish') });
  const offers = (words) =>
    run(
      folder,
      'fish',
      '--no-config',
      '-c',
      `source completion.fish; complete -C 'figconvert ${words}'`,
    );
  t.regex(await offers('-L tik'), /^tikz\t/);
  t.regex(await offers('-L svg --text o'), /^outlines\t/);
});

testWith(['zsh'])('zsh takes its script', async (t) => {
  const folder = scratchFolder(t, { 'completion.zsh': completionScript('zsh') });
  const script = `autoload -U compinit; compinit -uD; . ./completion.zsh
    COMP_WORDS=(figconvert -L tik); COMP_CWORD=2; compgen -F _figconvert`;
  // zsh itself narrows the offers down to the typed word.
  t.regex(await run(folder, 'zsh', '-fc', script), /^tikz$/m);
});
