import { Component, type ReactNode } from "react";

interface GuardProps {
  children: ReactNode;
  /** What is being drawn. With something else it gets another try. */
  given: unknown;
  onError: (cause: unknown) => void;
}

interface GuardState {
  failed: boolean;
  given?: unknown;
}

/** Leaves out what throws, so that everything around it survives. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { failed: false, given: this.props.given };

  static getDerivedStateFromProps({ given }: GuardProps, state: GuardState): GuardState {
    return given === state.given ? state : { failed: false, given };
  }

  static getDerivedStateFromError(): GuardState {
    return { failed: true };
  }

  override componentDidCatch(cause: unknown): void {
    this.props.onError(cause);
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
