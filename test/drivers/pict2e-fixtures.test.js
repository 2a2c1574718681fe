import { testFixtures } from '../support/pictures.js';

testFixtures('pict2e');
