package org.dtn.lang;

/** The language's services, as Xtext tools see them. */
public class DtnRuntimeModule extends AbstractDtnRuntimeModule {}
