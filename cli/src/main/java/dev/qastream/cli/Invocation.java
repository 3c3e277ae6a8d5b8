package dev.qastream.cli;

import dev.qastream.support.terminal.Terminal;
import java.util.Map;

/** What a command is given besides its arguments; a test supplies its own. */
public record Invocation(Terminal terminal, Map<String, String> environment, StopSignal stop) {}
