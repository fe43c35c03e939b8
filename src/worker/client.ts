import { transfer } from 'comlink';
import type { Model } from '../model/model';
import { largeBuffers, memoryOf, type PlotBuffers, type PlotLines } from '../results/plot';
import {
  changedParts,
  type Attempt,
  type Picture,
  type Progress,
  type Question,
  type Reply,
  type Request,
} from './protocol';
import type { Thread, ThreadEvents } from './thread';

export interface Job {
  readonly model: Model;
  readonly question: Question;
  readonly isDragging: boolean;
}

/** Undefined for work that was superseded or cancelled. */
export type Outcome<Value> = Attempt<Value> | undefined;

/** Work that has run this long on a mesh which is no longer wanted is not worth waiting for. */
const PATIENCE_MS = 300;
/** The plot on screen, and the one that is about to be. Older ones go back to the worker. */
const PLOTS_IN_USE = 2;
const NO_LINES: PlotLines = { mesh: new Uint32Array(0), outline: new Uint32Array(0) };

/**
 * The main thread's side of the worker. One job runs and one waits; a newer job takes the waiting
 * one's place, so the worker is never more than one job behind.
 */
export class WorkerClient {
  private thread?: Thread;
  private sentModel?: Model;
  private sentFile?: Uint8Array;
  private lines = NO_LINES;
  /** The latest plots of the present drag, oldest first. */
  private dragPlots: PlotBuffers[][] = [];
  private running?: { job: Job; since: number };
  private waiting?: { job: Job; settle: (outcome: Outcome<Picture>) => void };
  private lastCrash?: Attempt<never>;
  private readonly openCalls = new Set<(outcome: Outcome<never>) => void>();

  constructor(
    private readonly start: (events: ThreadEvents) => Thread,
    private readonly onProgress: (progress: Progress) => void,
  ) {}

  ask(job: Job): Promise<Outcome<Picture>> {
    const { running } = this;
    const isOtherMesh = running && running.job.model.elements !== job.model.elements;
    if (isOtherMesh && performance.now() - running.since > PATIENCE_MS) this.stopThread(undefined);
    return new Promise((settle) => {
      this.waiting?.settle(undefined);
      this.waiting = { job, settle };
      void this.runWaiting();
    });
  }

  /** Drops all work. The next job starts a new worker and sends it the whole model. */
  cancel(): void {
    this.waiting?.settle(undefined);
    this.waiting = undefined;
    this.stopThread(undefined);
  }

  private async runWaiting(): Promise<void> {
    if (this.running || !this.waiting) return;
    const { job, settle } = this.waiting;
    this.waiting = undefined;
    this.running = { job, since: performance.now() };
    const outcome = await this.call(({ engine }) => engine.answer(this.requestFor(job)));
    if (job.isDragging && outcome && 'value' in outcome) {
      this.dragPlots.push(largeBuffers(outcome.value.plot));
    }
    this.running = undefined;
    settle(outcome && 'value' in outcome ? { value: this.withLines(outcome.value) } : outcome);
    void this.runWaiting();
  }

  /** Holds only what the present worker lacks. */
  private requestFor({ model, question, isDragging }: Job): Request {
    const changes = changedParts(this.sentModel, model);
    this.sentModel = model;
    if (!isDragging) this.dragPlots = [];
    const spare = this.dragPlots.length > PLOTS_IN_USE ? this.dragPlots.shift() : undefined;
    // Handing over a copy is several times faster than letting the message make one.
    const coordinates = changes.coordinates?.slice();
    const request = {
      isDragging,
      question: this.withoutSentFile(question),
      changes: { ...changes, ...(coordinates && { coordinates }) },
      spare,
    };
    const memory = [...memoryOf(spare ?? []), ...(coordinates ? [coordinates.buffer] : [])];
    return transfer(request, memory);
  }

  private withoutSentFile(question: Question): Question {
    if (question.kind !== 'sheet' || !question.file) return question;
    const { bytes, units } = question.file;
    const isSent = bytes === this.sentFile;
    this.sentFile = bytes;
    return isSent ? { ...question, file: { units } } : question;
  }

  private withLines({ plot, lines = this.lines, ...rest }: Reply): Picture {
    this.lines = lines;
    return { ...rest, plot: { ...plot, lines } };
  }

  /** Work that a crash cuts short gets one more try, in a new worker. */
  async call<Value>(send: (thread: Thread) => Promise<Attempt<Value>>): Promise<Outcome<Value>> {
    const outcome = await this.callOnce(send);
    return outcome && outcome === this.lastCrash ? this.callOnce(send) : outcome;
  }

  /** A call to a worker that has stopped would never return, so each can also be ended from here. */
  private callOnce<Value>(
    send: (thread: Thread) => Promise<Attempt<Value>>,
  ): Promise<Outcome<Value>> {
    const thread = (this.thread ??= this.start({
      onProgress: this.onProgress,
      onCrash: (reason) => this.crashed(reason),
    }));
    return new Promise((settle) => {
      this.openCalls.add(settle);
      void send(thread)
        .then(settle, (error: unknown) => this.crashed(String(error)))
        .finally(() => this.openCalls.delete(settle));
    });
  }

  private crashed(reason: string): void {
    const message = `The calculation stopped unexpectedly: ${reason}.`;
    this.lastCrash = { failure: { severity: 'error', message } };
    this.stopThread(this.lastCrash);
  }

  private stopThread(outcome: Outcome<never>): void {
    this.thread?.terminate();
    this.thread = undefined;
    this.sentModel = undefined;
    this.sentFile = undefined;
    for (const settle of this.openCalls) settle(outcome);
    this.openCalls.clear();
  }
}
