import { testFixtures } from '../support/pictures.js';

testFixtures('pstricks');
