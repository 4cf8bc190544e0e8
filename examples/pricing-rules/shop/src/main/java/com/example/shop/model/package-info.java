/** The shop's own types, which know nothing of any language. */
@NullMarked
package com.example.shop.model;

import org.jspecify.annotations.NullMarked;
