import { testFixtures } from '../support/pictures.js';

testFixtures('pdftex_t');
