import { writeFileSync } from 'node:fs';
import { analyzeElements } from './analyze.js';
import { REFERENCE, referenceOf } from './reference.js';

writeFileSync(REFERENCE, referenceOf(analyzeElements()));
