// An exception loses its class and its place between threads, so it crosses as data.
import { diagnosticOf } from '../model/diagnostics';
import type { Attempt } from './protocol';

export function caught<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return { failure: diagnosticOf(error) };
  }
}

export async function caughtLater<Value>(work: () => Promise<Value>): Promise<Attempt<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: diagnosticOf(error) };
  }
}
