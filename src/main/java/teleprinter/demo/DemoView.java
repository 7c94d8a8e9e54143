package teleprinter.demo;

/** What a demonstration's picture is drawn from. All of it is read off the simulated line. */
public sealed interface DemoView permits FlowView, TapeView, ArrivalsView {}
