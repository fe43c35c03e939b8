import { Component, type ReactNode } from 'react';
import { diagnosticOf, type Diagnostic } from '../model/diagnostics';
import { useStore } from '../store/store';
import { Message } from './Message';

interface GuardProps {
  /** The classes that give its place on screen. */
  readonly area: string;
  readonly children: ReactNode;
}

/**
 * Keeps a fault in one part of the screen from blanking the rest. Autosave would bring the same
 * design back on every reload, so Undo and the menus have to stay within reach.
 */
export class Guard extends Component<GuardProps, { failure?: Diagnostic }> {
  override state: { failure?: Diagnostic } = {};
  private stopWatching?: () => void;

  static getDerivedStateFromError(error: unknown): { failure: Diagnostic } {
    return { failure: diagnosticOf(error) };
  }

  override componentDidMount(): void {
    this.stopWatching = useStore.subscribe(({ history, shown }, before) => {
      const hasMovedOn = history !== before.history || shown !== before.shown;
      if (this.state.failure && hasMovedOn) this.setState({ failure: undefined });
    });
  }

  override componentWillUnmount(): void {
    this.stopWatching?.();
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    return (
      <div className={`guard ${this.props.area}`} role="alert">
        <Message
          diagnostic={{ ...failure, message: `${failure.message} Undo, or open something else.` }}
        />
      </div>
    );
  }
}
