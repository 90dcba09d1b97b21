package org.dtn.lang;

/** Registers the language with EMF outside Eclipse. */
public class DtnStandaloneSetup extends DtnStandaloneSetupGenerated {}
