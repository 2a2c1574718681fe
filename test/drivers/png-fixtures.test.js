import { testFixtures } from '../support/pictures.js';

testFixtures('png');
