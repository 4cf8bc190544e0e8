/** The language of rules: its forms with their meanings, and a pass. */
@NullMarked
package com.example.shop.language;

import org.jspecify.annotations.NullMarked;
