// Preloaded into one extra run: reports the process's peak memory and how much JavaScript it loaded.
const { statSync, writeFileSync } = require('node:fs');

process.on('exit', () => {
  const loaded = Object.keys(require.cache).filter((file) => file !== __filename);
  const bytes = loaded.reduce((sum, file) => sum + statSync(file).size, 0);
  writeFileSync(process.env.PROBE_FILE, JSON.stringify({ memory: process.resourceUsage().maxRSS * 1024, bytes }));
});
