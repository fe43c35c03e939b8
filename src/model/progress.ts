/** Told how far long work has come. It may be called often. */
export type OnProgress = (task: string, fraction: number) => void;
