/** An interpreter that says in English why a rule gave its result. */
@NullMarked
package com.example.shop.explain;

import org.jspecify.annotations.NullMarked;
