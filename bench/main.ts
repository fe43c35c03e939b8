import { benchSheet } from './sheet';

benchSheet(100);
benchSheet(316);
