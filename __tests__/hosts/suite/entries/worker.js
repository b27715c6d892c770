import { runSuite } from '../runSuite.js';

export default {
  async test() {
    console.log(`REPORT ${await runSuite()}`);
  },
};
