package org.journalorbit.cli;

/** One of the tool's commands. */
interface Command {
    Syntax syntax();

    /** Returns the exit code. */
    int run(Arguments arguments, Terminal terminal);
}
