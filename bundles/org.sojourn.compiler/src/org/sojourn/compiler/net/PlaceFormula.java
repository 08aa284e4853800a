package org.sojourn.compiler.net;

import org.sojourn.compiler.term.Formula;

/** A number of tokens for a place: the multiplicity of an arc, or an update. */
record PlaceFormula(int place, Formula formula) {}
