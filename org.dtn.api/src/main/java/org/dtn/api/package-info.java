/**
 * The public Java API of DTN; start at {@link org.dtn.api.Model}. The public types of this package
 * keep working in later releases. Every other package is internal.
 */
package org.dtn.api;
