/** The lubricant: its viscosity against temperature and shear, and how it is supplied. SI, with kelvin. */
@NullMarked
package org.journalorbit.oil;

import org.jspecify.annotations.NullMarked;
