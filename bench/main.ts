import { benchSheet } from './sheet';

benchSheet('SHELL181', 100);
benchSheet('SHELL181', 316);
benchSheet('SHELL281', 100);
