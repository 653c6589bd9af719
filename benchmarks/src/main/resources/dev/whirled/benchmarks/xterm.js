// Feeds a file to xterm.js as Emulation does to Whirled. For each line on stdin, it prints the processor time of one
// pass in microseconds, then the text of the cursor's row.
const { Terminal } = require('@xterm/headless');
const { Unicode11Addon } = require('@xterm/addon-unicode11');
const [file, cols, rows, chunk] = process.argv.slice(2).map((word, i) => (i ? Number(word) : word));
const bytes = require('fs').readFileSync(file);

(async () => {
  for await (const _ of require('readline').createInterface({ input: process.stdin })) {
    const terminal = new Terminal({ cols, rows, scrollback: 0, allowProposedApi: true });
    terminal.loadAddon(new Unicode11Addon());
    terminal.unicode.activeVersion = '11';
    const start = process.cpuUsage();
    for (let at = 0; at < bytes.length; at += chunk) terminal.write(bytes.subarray(at, at + chunk));
    await new Promise((done) => terminal.write('', done));
    const used = process.cpuUsage(start);
    const screen = terminal.buffer.active;
    console.log(used.user + used.system, screen.getLine(screen.cursorY).translateToString(true));
    terminal.dispose();
  }
})();
