package org.dodai.engine.internal.classpath;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What bnd writes into {@code OSGI-INF} for a {@code @Component}.
 *
 * @param parameters how many its constructor takes
 * @param activate the name of the method to call once it is wired, if it has one by that name
 */
record Descriptor(String implementation, List<String> services, int parameters, String activate, List<Need> needs) {
    private static final String FOLDER = "OSGI-INF/";

    /** A reference to other services. Of parameter, field and bind, those that are not used are empty. */
    record Need(
            String service,
            boolean optional,
            boolean multiple,
            String target,
            String parameter,
            String field,
            String bind) {}

    /** Finds the descriptors by their folder rather than by the manifest, so that they survive being merged into one jar. */
    static List<Descriptor> onClassPath(ClassLoader loader) throws IOException {
        Map<String, Descriptor> found = new TreeMap<>();
        DocumentBuilder parser = parser();
        for (URL folder : Collections.list(loader.getResources(FOLDER))) {
            for (String name : names(folder)) {
                if (name.endsWith(".xml")) {
                    try (InputStream xml = new URL(folder, name).openStream()) {
                        read(parser, xml).ifPresent(each -> found.putIfAbsent(each.implementation, each));
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    private static List<String> names(URL folder) throws IOException {
        if (folder.openConnection() instanceof JarURLConnection connection) {
            connection.setUseCaches(false);
            String prefix = connection.getEntryName();
            try (JarFile jar = connection.getJarFile()) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .toList();
            }
        }
        try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
            return files.map(file -> file.getFileName().toString()).toList();
        } catch (URISyntaxException | FileSystemNotFoundException e) {
            throw new IOException("Cannot list " + folder, e);
        }
    }

    private static Optional<Descriptor> read(DocumentBuilder parser, InputStream xml) throws IOException {
        Element root;
        try {
            root = parser.parse(xml).getDocumentElement();
        } catch (SAXException e) {
            // Other libraries keep other things in this folder.
            return Optional.empty();
        }
        if (root.getAttribute("enabled").equals("false")) {
            return Optional.empty();
        }
        return children(root, "implementation")
                .findFirst()
                .map(implementation -> new Descriptor(
                        implementation.getAttribute("class"),
                        children(root, "provide")
                                .map(each -> each.getAttribute("interface"))
                                .toList(),
                        root.hasAttribute("init") ? Integer.parseInt(root.getAttribute("init")) : 0,
                        root.hasAttribute("activate") ? root.getAttribute("activate") : "activate",
                        children(root, "reference").map(Descriptor::need).toList()));
    }

    private static Need need(Element reference) {
        String cardinality = reference.getAttribute("cardinality");
        return new Need(
                reference.getAttribute("interface"),
                cardinality.startsWith("0"),
                cardinality.endsWith("n"),
                reference.getAttribute("target"),
                reference.getAttribute("parameter"),
                reference.getAttribute("field"),
                reference.getAttribute("bind"));
    }

    private static Stream<Element> children(Element parent, String name) {
        NodeList nodes = parent.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength()).mapToObj(index -> (Element) nodes.item(index));
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The parser's own handler prints to standard error.
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK's own XML parser is not available", e);
        }
    }
}
