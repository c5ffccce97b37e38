// Gives a script that runs outside vitest the same scratch folder and clean environment. Import it first.
import setUpScratch, { isolate } from './scratch.js';

process.on('exit', setUpScratch());
isolate();
