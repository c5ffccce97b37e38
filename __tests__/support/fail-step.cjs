// Preloaded into the bundle: makes the nth change to the file system go wrong. FAIL_STEP is "n:how".
const fs = require('node:fs');

const [step, how] = process.env.FAIL_STEP.split(':');
const realWrite = fs.writeFileSync;
let count = 0;

for (const name of ['writeFileSync', 'renameSync', 'unlinkSync', 'mkdirSync', 'chmodSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    count++;
    // A disk that has filled up stays full, so undoing meets it too.
    const stillFull = how === 'full' && count > step && name === 'writeFileSync';
    if (count !== Number(step) && !stillFull) return real(...args);
    fs.writeSync(2, 'Injected.\n');
    if (name === 'writeFileSync') realWrite(args[0], Buffer.from(args[1]).subarray(0, args[1].length / 2));
    if (how === 'kill') process.kill(process.pid, 'SIGKILL');
    throw Object.assign(new Error('injected'), {
      code: how === 'full' ? 'ENOSPC' : 'EACCES',
      syscall: name,
      path: args[0],
    });
  };
}
