/** The command line: one small class a command, and the only place that prints or exits. */
@NullMarked
package org.journalorbit.cli;

import org.jspecify.annotations.NullMarked;
