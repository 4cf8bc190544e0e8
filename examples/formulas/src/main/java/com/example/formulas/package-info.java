/** Spreadsheet formulas. {@link com.example.formulas.Formulas} is the language, and joins four small syntaxes. */
@NullMarked
package com.example.formulas;

import org.jspecify.annotations.NullMarked;
