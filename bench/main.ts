import { benchSheets } from './sheet';

benchSheets();
