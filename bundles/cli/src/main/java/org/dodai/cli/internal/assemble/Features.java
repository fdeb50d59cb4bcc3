package org.dodai.cli.internal.assemble;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** The Karaf features of a distribution. */
final class Features {
    static final String FILE = "feature.xml";

    /** A feature and what it lists itself. It may need features of Karaf's, which the launcher stands in for. */
    record Feature(String name, List<String> needs, List<Coordinates> bundles) {}

    private final Document document;
    private final Map<String, Feature> declared = new LinkedHashMap<>();
    private final Path bundleFolder;

    Features(Path home) throws IOException {
        bundleFolder = home.resolve("bundles");
        try (InputStream in = Files.newInputStream(home.resolve(FILE))) {
            document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(in);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
        for (Element feature : children(document.getDocumentElement(), "feature")) {
            String name = feature.getAttribute("name");
            List<Coordinates> bundles = texts(feature, "bundle").stream()
                    .map(url -> url.substring("mvn:".length()).split("/", -1))
                    .map(parts -> new Coordinates(parts[0], parts[1], parts[2]))
                    .toList();
            declared.put(name, new Feature(name, texts(feature, "feature"), bundles));
        }
    }

    Collection<Feature> all() {
        return declared.values();
    }

    /** Returns the features whose jars are all here. One that is for Karaf alone is not among them. */
    List<String> available() {
        return declared.keySet().stream()
                .filter(name -> bundlesOf(withTheirNeeds(List.of(name))).stream()
                        .allMatch(bundle -> Files.exists(bundleFolder.resolve(bundle.fileName()))))
                .toList();
    }

    /** Returns these features and all that they need, in the file's order. */
    List<Feature> withTheirNeeds(Collection<String> names) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            Feature next = declared.get(waiting.pop());
            if (next != null && reached.add(next.name())) {
                waiting.addAll(next.needs());
            }
        }
        return all().stream()
                .filter(feature -> reached.contains(feature.name()))
                .toList();
    }

    static List<Coordinates> bundlesOf(Collection<Feature> features) {
        return features.stream()
                .flatMap(feature -> feature.bundles().stream())
                .distinct()
                .toList();
    }

    /** Returns the file's text without the other features. */
    String cutTo(Collection<String> names) throws IOException {
        Element root = (Element) document.getDocumentElement().cloneNode(true);
        for (Element feature : children(root, "feature")) {
            if (!names.contains(feature.getAttribute("name"))) {
                // The blank lines and comments that lead up to a feature go with it.
                while (feature.getPreviousSibling() != null && !(feature.getPreviousSibling() instanceof Element)) {
                    root.removeChild(feature.getPreviousSibling());
                }
                root.removeChild(feature);
            }
        }
        StringWriter text = new StringWriter();
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            writer.transform(new DOMSource(root), new StreamResult(text));
        } catch (TransformerException e) {
            throw new IOException(e);
        }
        return text + "\n";
    }

    private static List<String> texts(Element parent, String tag) {
        return children(parent, tag).stream()
                .map(child -> child.getTextContent().strip())
                .toList();
    }

    private static List<Element> children(Element parent, String tag) {
        List<Element> found = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element && element.getTagName().equals(tag)) {
                found.add(element);
            }
        }
        return found;
    }
}
