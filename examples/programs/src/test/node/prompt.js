// An Ink prompt under a spinner. Its text input submits only if Enter arrives as a key of its own.
import {Box, Text, render, useApp} from 'ink';
import TextInput from 'ink-text-input';
import {createElement as h, useEffect, useState} from 'react';

function Prompt() {
    const {exit} = useApp();
    const [turn, setTurn] = useState(0);
    const [value, onChange] = useState('');
    const [sown, setSown] = useState([]);
    useEffect(() => {
        const timer = setInterval(() => setTurn(last => last + 1), 80);
        return () => clearInterval(timer);
    }, []);
    const onSubmit = seed => {
        if (seed === '') {
            exit();
        }
        setSown([...sown, seed]);
        onChange('');
    };
    return h(Box, {flexDirection: 'column'},
        h(Text, {color: 'green'}, `${'◐◓◑◒'[turn % 4]} Sown: ${sown.join(', ')}`),
        h(Box, null, h(Text, {bold: true}, 'Seed? '), h(TextInput, {value, onChange, onSubmit})));
}

render(h(Prompt));
