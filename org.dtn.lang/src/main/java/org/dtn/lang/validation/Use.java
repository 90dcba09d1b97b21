package org.dtn.lang.validation;

import org.dtn.lang.dtn.Declaration;
import org.dtn.lang.dtn.Expression;

/**
 * An expression, or a part of one, with what its position asks of it.
 *
 * @param owner the declaration, edge or loop in which it stands
 */
record Use(Expression expression, Sort sort, Place place, Declaration owner) {}
