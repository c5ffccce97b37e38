import { isolate } from './scratch.js';

isolate();
// Node would read them at each of several hundred starts, and nothing here uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;
