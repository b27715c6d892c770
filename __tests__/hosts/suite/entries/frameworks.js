import containers from '../frameworks/containers.js';
import dayjs from '../frameworks/dayjs.js';
import immer from '../frameworks/immer.js';
import mobx from '../frameworks/mobx.js';
import mongoose from '../frameworks/mongoose.js';
import react from '../frameworks/react.js';
import vue from '../frameworks/vue.js';
import { probesOf, runChecks } from '../support/runChecks.js';

console.log(`REPORT ${await runChecks(probesOf({ vue, mobx, immer, react, mongoose, dayjs, containers }))}`);
