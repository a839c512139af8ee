package lango.core.channels;

/** Where a channel's provider is, and how it is spoken to. */
public sealed interface Endpoint permits CloudApi, HttpGateway, Preset, SmtpServer {
    /** Who is told the channel's secret. */
    String host();

    boolean needsSecret();

    /** Refuses what is meant only for a stand-in on the same machine. */
    void requireFitForProduction();
}
