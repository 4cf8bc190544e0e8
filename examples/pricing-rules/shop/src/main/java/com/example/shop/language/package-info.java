/** The language of rules, and the files that they are kept in. */
@NullMarked
package com.example.shop.language;

import org.jspecify.annotations.NullMarked;
