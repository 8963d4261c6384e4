package org.teleia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.teleia.MadeUpText;

class LessonServerTest extends BrowserFixture {
    @Test
    void onlyTheAddressThatWasPrintedIsServed() throws IOException {
        serve(write("raw.txt", MadeUpText.SAMPLE), "--lang", "xx");
        String host = "Host: " + address.getAuthority();
        String answer = "POST /answer?version=0&file=0&position=16&reply=n&" + address.getQuery();
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(request("GET /?" + address.getQuery(), host)).startsWith("HTTP/1.1 200")
                .contains("default-src 'none'");
        assertThat(List.of(request("GET /", host), request("GET /rules.csv?token=0", host),
                request(answer, "Host: other.example:" + address.getPort()),
                request(answer, host + "\r\nOrigin: http://other.example"), request(answer, host + "\r\nOrigin: null")))
                .allMatch(response -> response.startsWith("HTTP/1.1 403"));
        assertThat(request(answer.replace("POST", "GET"), host)).startsWith("HTTP/1.1 404");
        assertThat(request(answer.replace("=16", "=3"), host)).startsWith("HTTP/1.1 400");
        assertThat(Files.readAllLines(folder.resolve("xx.answers.jsonl"))).hasSize(1);
        assertThat(request(answer, host + "\r\nOrigin: http://" + address.getAuthority())).contains("\"answers\":1");
        assertThat(request(answer.replace("reply=n", "reply=y"), host)).startsWith("HTTP/1.1 409");
        assertThat(request("GET /lesson.js", host)).startsWith("HTTP/1.1 200");
        assertThat(request("GET /nothing.js", host)).startsWith("HTTP/1.1 404");
    }

    private String request(String line, String headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write((line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\n\r\n")
                    .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
