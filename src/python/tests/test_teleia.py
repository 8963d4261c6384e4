import concurrent.futures
import itertools
import multiprocessing
import os
import pathlib
import pickle
import subprocess
import sys
import tempfile
import unittest

import teleia
from teleia import _server

ENGLISH = teleia.Segmenter("en")


def texts(sentences):
    return [sentence.text for sentence in sentences]


def python(code, **environment):
    return subprocess.run([sys.executable, "-c", code], env={**os.environ, **environment}, capture_output=True,
                          text=True, timeout=60)


class SplitTest(unittest.TestCase):
    def test_offsets_index_the_string(self):
        text = "🙂 Dr. Lee is in.\u2028\u2028Knock \ud83d\ude42\0 first.\r\n"
        sentences = ENGLISH.split(text)
        self.assertEqual([(0, 16), (18, len(text) - 2)], [(each.start, each.end) for each in sentences])
        self.assertEqual([text[:16], text[18:-2]], texts(sentences))
        self.assertEqual([], ENGLISH.split(" "))

    def test_options_and_chunks(self):
        page = teleia.Segmenter("en", markup="html", strip_markup=True, main_text=True, line_numbers=True)
        source = "<nav>Home</nav>\n<h1>Mill</h1><p>It is <b>old</b>. It turns.</p>"
        self.assertEqual(teleia.Sentence("Mill", 16, 29, "heading", (), None, 2), page.split(source)[0])
        self.assertEqual([("Mill\n\nIt is old.", ("Mill",)), ("It turns.", ("Mill",))],
                         [(chunk.text, chunk.headings) for chunk in page.chunks(source, 20)])
        cue = teleia.Segmenter(markup="srt").split("1\n00:00:01,000 --> 00:00:02,500\nGo.\n")[0]
        self.assertEqual(("Go.", 1.0, 2.5), (cue.text, cue.start_time, cue.end_time))

    def test_an_endless_iterable_is_read_lazily(self):
        results = ENGLISH.split_each(f"It is {number} now. Go." for number in itertools.count())
        self.assertEqual(["It is 999 now.", "Go."], texts(next(itertools.islice(results, 999, None))))
        self.assertEqual([[], ["Go. Now."]], [texts(each) for each in ENGLISH.chunks_each(["", "Go. Now."], 99)])

    def test_errors_and_notes_have_teleias_message(self):
        with self.assertRaisesRegex(teleia.TeleiaError, "^No rules are shipped for 'English'"):
            teleia.Segmenter("English").split("Go.")
        with self.assertRaisesRegex(teleia.TeleiaError, "missing.csv"):
            teleia.Segmenter(rules="missing.csv").split("Go.")
        with self.assertRaisesRegex(teleia.TeleiaError, "--quotes"):
            teleia.Segmenter(quotes="all").split("Go.")
        with self.assertRaises(TypeError):
            ENGLISH.split(None)
        with self.assertWarnsRegex(teleia.TeleiaWarning, "was cut"):
            teleia.Segmenter(max_length=5).split("A long sentence.")

    def test_learning_gives_a_segmenter_and_a_file(self):
        sentences = [f"We met Brgm. {name} today." for name in ("Vale", "Oss", "Tam", "Lee")] * 20
        with tempfile.TemporaryDirectory() as folder:
            rules = pathlib.Path(folder, "κανόνες.csv")
            self.assertEqual(1, len(teleia.learn(None, rules, sentences=sentences).split("Ask Brgm. Ito now.")))
            corpus = pathlib.Path(folder, "corpus.txt")
            corpus.write_text("We met the Brgm.\nIto was there.\n" * 40)
            self.assertEqual(2, len(teleia.learn(corpus, rules).split("We met the Brgm. Ito was there.")))


class ProcessTest(unittest.TestCase):
    WORK = [f"Text {number} is here. " * (1 + number % 5) for number in range(200)]

    def test_threads_get_their_own_answers(self):
        with concurrent.futures.ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(ENGLISH.split_each(self.WORK)), list(pool.map(ENGLISH.split, self.WORK)))

    def test_other_processes_start_their_own(self):
        expected = list(ENGLISH.split_each(self.WORK))
        for method in set(multiprocessing.get_all_start_methods()) & {"fork", "spawn"}:
            # As if another thread were in the middle of a call.
            with _server._lock:
                pool = multiprocessing.get_context(method).Pool(2)
            with pool:
                self.assertEqual(expected, pool.map_async(ENGLISH.split, self.WORK).get(60))
        self.assertEqual(expected[7], pickle.loads(pickle.dumps(ENGLISH)).split(self.WORK[7]))

    def test_a_process_that_has_died_is_started_again(self):
        ENGLISH.split("Go.")
        _server._server.process.kill()
        self.assertEqual(["Go.", "Now."], texts(ENGLISH.split("Go. Now.")))

    def test_the_process_ends_with_the_program(self):
        done = python("import teleia; teleia.Segmenter().split('Go.'); print(teleia._server._server.process.pid)")
        with self.assertRaises(ProcessLookupError):
            os.kill(int(done.stdout), 0)

    def test_what_is_missing_is_named(self):
        done = python("import teleia; teleia.Segmenter().split('Go.')", PATH="", JAVA_HOME="")
        self.assertIn("Install a JRE" if os.path.exists(_server._JAR) else "put teleia on the PATH", done.stderr)
