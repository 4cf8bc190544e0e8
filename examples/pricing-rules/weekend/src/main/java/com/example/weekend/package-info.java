/** One more form for the shop's language, and a program that shows the whole. */
@NullMarked
package com.example.weekend;

import org.jspecify.annotations.NullMarked;
