package lango.core.alerts;

/** @param subject also the first line of the message */
public record Alert(String subject, String text) {}
