package org.dodai.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a start needs to know of the Karaf features: which are wanted by one command only, and their settings. It is
 * read by SAX, which Declarative Services loads in any case.
 */
final class FeatureFile {
    private static final String COMMAND = "org.dodai.command;name=";

    private record Feature(Set<String> commands, Set<String> jars, StringBuilder settings) {
        boolean wantedBy(String command) {
            return commands.isEmpty() || commands.contains(command);
        }
    }

    private final List<Feature> features;

    private FeatureFile(List<Feature> features) {
        this.features = features;
    }

    /** A home without the file has no feature that waits for a command. */
    static FeatureFile in(Path home) throws IOException {
        Path file = home.resolve("feature.xml");
        Handler handler = new Handler();
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                SAXParserFactory.newDefaultInstance().newSAXParser().parse(in, handler);
            } catch (SAXException | ParserConfigurationException e) {
                throw new IOException(file + " cannot be read: " + e.getMessage(), e);
            }
        }
        return new FeatureFile(handler.features);
    }

    /** Returns the names of the jars that only other commands need. */
    Set<String> idleDuring(String command) {
        Set<String> idle = new HashSet<>();
        Set<String> wanted = new HashSet<>();
        for (Feature feature : features) {
            (feature.wantedBy(command) ? wanted : idle).addAll(feature.jars());
        }
        idle.removeAll(wanted);
        return idle;
    }

    /** Returns what Karaf would give to Configuration Admin, which here become framework properties. */
    Properties settingsDuring(String command) throws IOException {
        Properties settings = new Properties();
        for (Feature feature : features) {
            if (feature.wantedBy(command)) {
                settings.load(new StringReader(feature.settings().toString()));
            }
        }
        return settings;
    }

    private static final class Handler extends DefaultHandler {
        private final List<Feature> features = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes) {
            text.setLength(0);
            if (element.equals("feature") && attributes.getValue("name") != null) {
                features.add(new Feature(new HashSet<>(), new HashSet<>(), new StringBuilder()));
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String element) {
            String content = text.toString().strip();
            if (element.equals("bundle")) {
                String[] coordinates = content.split("/", -1);
                last().jars().add(coordinates[1] + "-" + coordinates[2] + ".jar");
            } else if (element.equals("capability") && content.startsWith(COMMAND)) {
                last().commands().add(content.substring(COMMAND.length()));
            } else if (element.equals("config")) {
                last().settings().append(content).append('\n');
            }
        }

        private Feature last() {
            return features.get(features.size() - 1);
        }
    }
}
