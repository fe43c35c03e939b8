import { useDeferredValue } from 'react';
import { useStore } from '../store/store';

/** The value as it is, but during a drag only once the contour has been brought up to date. */
export function useAfterContour<Value>(latest: Value): Value {
  const deferred = useDeferredValue(latest);
  return useStore((state) => state.isDragging) ? deferred : latest;
}
