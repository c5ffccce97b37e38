import { isolate } from './scratch.js';

isolate();
