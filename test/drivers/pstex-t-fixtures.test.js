import { testFixtures } from '../support/pictures.js';

testFixtures('pstex_t');
